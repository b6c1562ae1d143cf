"""Speed and memory: `./run benchmark [build] [scaling] [models]`."""
