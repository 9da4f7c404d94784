# The Stations family of Nielsen 2016: two opposing trains and 9 passing stations.
format: 1
system: two-phase
name: Stations(9)
granularity: exact
stations: 9
