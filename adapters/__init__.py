"""The protocol, its transports, and the server that Python implementations reuse."""
