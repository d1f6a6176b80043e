"""Getting into the admin: invitations, forgotten passwords and lock-outs."""
