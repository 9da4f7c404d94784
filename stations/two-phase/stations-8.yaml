# The Stations family of Nielsen 2016: two opposing trains and 8 passing stations.
format: 1
system: two-phase
name: Stations(8)
granularity: exact
stations: 8
