# The Branch family of Nielsen 2016: 2 trains that all need one section.
format: 1
system: two-phase
name: Branch(2)
granularity: exact
branch: 2
