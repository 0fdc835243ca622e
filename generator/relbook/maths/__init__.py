"""The mathematics of reliability, on plain numbers. It knows nothing of files, languages or pages."""
