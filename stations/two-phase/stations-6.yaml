# The Stations family of Nielsen 2016: two opposing trains and 6 passing stations.
format: 1
system: two-phase
name: Stations(6)
granularity: exact
stations: 6
