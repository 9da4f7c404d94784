# Synthetic: a single track with 5 passing stations and three trains.
format: 1
system: control-boxes
name: Line(5) M3
model: M3
line: {stations: 5, trains: 3}
