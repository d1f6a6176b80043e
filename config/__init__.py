import gc

# Pricing and reading files make many short-lived objects and few cycles, so collect less often.
gc.set_threshold(20_000)
