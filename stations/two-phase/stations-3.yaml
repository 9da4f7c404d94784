# The Stations family of Nielsen 2016: two opposing trains and 3 passing stations.
format: 1
system: two-phase
name: Stations(3)
granularity: exact
stations: 3
