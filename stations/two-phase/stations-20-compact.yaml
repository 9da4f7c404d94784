# Stations(20), with a move and its sensor events in one step.
format: 1
system: two-phase
name: Stations(20) compact
granularity: compact
stations: 20
