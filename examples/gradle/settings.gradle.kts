rootProject.name = "lobby"
