"""Domains whose elements hold elements of other domains: lists, sets, records and products."""
