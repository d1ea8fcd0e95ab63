"""The pictures that figures are made of, one kind to a module."""
