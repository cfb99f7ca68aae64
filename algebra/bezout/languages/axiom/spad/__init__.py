"""The user's own categories, domains and packages, in the notation of Spad. It is imported at the first of them."""
