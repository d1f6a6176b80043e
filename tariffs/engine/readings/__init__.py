"""What the householder gave, checked and completed."""
