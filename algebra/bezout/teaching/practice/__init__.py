"""Problems for practice, each with a check, hints, a worked solution and a lesson that leads through it.

A seed must give the same problem in every release. So a topic may never change the order of its draws, nor the
conditions on which it rejects one, and these may depend on no choice that a faster algorithm could make otherwise.
"""
