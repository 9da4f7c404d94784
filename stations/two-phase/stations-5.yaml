# The Stations family of Nielsen 2016: two opposing trains and 5 passing stations.
format: 1
system: two-phase
name: Stations(5)
granularity: exact
stations: 5
