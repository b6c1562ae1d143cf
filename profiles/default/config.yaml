cores: 4
# The default scheduler solves a linear programme, which takes longer than these jobs gain.
scheduler: greedy
# A job that was killed half-way runs again, and its outputs are not taken for whole.
rerun-incomplete: true
keep-going: true
quiet: [host, reason]
