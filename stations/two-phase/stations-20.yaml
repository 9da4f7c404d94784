# The Stations family of Nielsen 2016: two opposing trains and 20 passing stations.
format: 1
system: two-phase
name: Stations(20)
granularity: exact
stations: 20
