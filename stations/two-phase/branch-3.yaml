# The Branch family of Nielsen 2016: 3 trains that all need one section.
format: 1
system: two-phase
name: Branch(3)
granularity: exact
branch: 3
