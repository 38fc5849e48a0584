format: 1
name: foyer
extends: lobby
