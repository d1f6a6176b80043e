"""What a draft does, shown beside its forms before it is saved."""
