# The Branch family of Nielsen 2016: 4 trains that all need one section.
format: 1
system: two-phase
name: Branch(4)
granularity: exact
branch: 4
