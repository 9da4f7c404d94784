# The Stations family of Nielsen 2016: two opposing trains and 4 passing stations.
format: 1
system: two-phase
name: Stations(4)
granularity: exact
stations: 4
