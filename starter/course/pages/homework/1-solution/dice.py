from itertools import product

throws = list(product(range(1, 7), repeat=2))
for known in (throws, [throw for throw in throws if 6 in throw]):
    print(sum(a + b == 7 for a, b in known), "of", len(known))
