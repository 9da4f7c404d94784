# The Stations family of Nielsen 2016: two opposing trains and 10 passing stations.
format: 1
system: two-phase
name: Stations(10)
granularity: exact
stations: 10
