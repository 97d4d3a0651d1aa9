"""One study per publication: its printed inputs, fed to the models."""
