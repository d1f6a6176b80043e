"""Work on drafts, which are plain documents and may be unfinished. No Django."""
