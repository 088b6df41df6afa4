"""The sizes past which input is refused. docs/language.md states them."""

FILE_BYTES = 5_000_000
EXPRESSION_LENGTH = 10_000
NESTING = 100
STEPS = 20_000
USE_DEPTH = 32
CANDIDATES = 100_000
LIST_LENGTH = 1_000_000
