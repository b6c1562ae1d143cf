"""What the Snakefile and its jobs need around the science.

Every Snakemake process imports this, so it stays clear of numpy and pandas.
"""
