# Synthetic: a single track with 20 passing stations and three trains.
format: 1
system: control-boxes
name: Line(20) M3
model: M3
line: {stations: 20, trains: 3}
