"""All that the language does differently for each kind of coefficients."""
