"""The view `#/deck`: a lecture that is made of links to other views."""
