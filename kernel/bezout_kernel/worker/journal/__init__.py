"""A copy of a session's state outside the worker, brought up to date after every statement.

The copy is a dict of pickles, the *records*, which the kernel keeps and never opens. Each object that changes in place
(see `bezout.languages.holders`), each entry of a table of names, each page of a long list and each value has a record
of its own, and refers to the others by number. So what is shared stays shared, and a statement costs only the records
of what it changed.
"""
