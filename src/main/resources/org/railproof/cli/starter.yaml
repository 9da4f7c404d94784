# A small terminus to start from. Verify it with "railproof verify", then make it your own.
#
#                            <E1
#   West ---|--- W ---|--- P --|--- T1 ---]
#          A>               \
#                            `-|--- T2 ---]
#                            <E2
#
# Every id is text: 01 and 1 are different names.
format: 1
station: Terminus

# Without circuits, the route table is verified on standard ones. "railproof wire" writes those out.
# circuits: terminus.circuits

# The open lines that trains come from and leave by.
lines: [West]

# Each section has its own train detection, and names its neighbours.
sections:
  W: {ends: [West, P]}
  P: {stem: W, plus: T1, minus: T2}   # points
  T1: {ends: [P]}                     # one neighbour: a buffer stop
  T2: {ends: [P]}

# A signal governs the move from one section, or line, into the next.
signals:
  A: {from: West, to: W}
  E1: {from: T1, to: P}
  E2: {from: T2, to: P}

# The route table.
routes:
  in1:
    signal: A                      # where the route starts
    path: [W, P, T1]               # its sections, in travel order
    points: {P: plus}              # the positions that it needs
    stop: [E1, E2]                 # signals that must show stop
    conflicts: [in2, out1, out2]   # routes that may not be locked with it
  in2: {signal: A, path: [W, P, T2], points: {P: minus}, stop: [E1, E2], conflicts: [in1, out1, out2]}
  out1: {signal: E1, path: [P, W], points: {P: plus}, stop: [A, E2], conflicts: [in1, in2, out2]}
  out2: {signal: E2, path: [P, W], points: {P: minus}, stop: [A, E1], conflicts: [in1, in2, out1]}
