"""The page as a pure function: a link goes in, and markup comes out."""
