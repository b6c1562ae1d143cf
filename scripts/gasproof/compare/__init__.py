"""Printed value + computed value -> verdict, in one way for every paper."""
