"""The loader of the text files, the glossary, and phrases that many captions use."""
