"""Worked steps, as plain records that either language can show and take apart."""
