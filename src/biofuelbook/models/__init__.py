"""The engineering: pure functions and frozen dataclasses, for any plant.

Numeric arguments take a number or an array, and arrays broadcast. Bad input raises
``ValueError`` with the quantity, its value and what is allowed.
"""
