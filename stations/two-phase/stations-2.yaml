# The Stations family of Nielsen 2016: two opposing trains and 2 passing stations.
format: 1
system: two-phase
name: Stations(2)
granularity: exact
stations: 2
