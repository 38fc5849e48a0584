format: 1
dialect: philips-bdm
model: BDM4065UC
source: the owners' thread kfpanda.club/thread-869767-1-1.html
notes:
  - Put together from the frames that an owner posted, so it has no times.
captures:
  - get: input
    request: A6 01 00 00 00 03 01 AD 08
    reply: 21 01 00 00 05 01 AD FD 04 70
    outcome: fits
    means: source=display-port-1
