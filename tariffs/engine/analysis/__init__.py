"""What follows from bills: the grid as a table, savings, comparisons and examples."""
