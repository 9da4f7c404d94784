# Synthetic: a single track with 10 passing stations and three trains.
format: 1
system: control-boxes
name: Line(10) M3
model: M3
line: {stations: 10, trains: 3}
