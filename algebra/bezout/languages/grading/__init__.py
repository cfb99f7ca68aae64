"""Grading a sheet so that its checks take nothing but the answers from the student's cells.

The lecturer's cells run in the lecturer's state. A run of student's cells gets a copy of that, with the student's own
earlier names added. Then the answers are moved into the lecturer's state: they are the names that the lecturer's
solution sets, but for its data. Of that solution only the data are run, so no check can meet its answers.
"""
