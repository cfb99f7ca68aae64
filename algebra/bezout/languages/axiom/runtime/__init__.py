"""Running a statement: its names, its calls and its errors."""
