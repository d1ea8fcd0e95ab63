"""A lecture strung together from links."""
