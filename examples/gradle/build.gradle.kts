plugins {
    application
}

repositories {
    // "mvn install" in Panelwire's folder puts its jars here.
    mavenLocal { content { includeGroup("dev.panelwire") } }
    mavenCentral()
}

val panelwire = "1.2.0"
val generator = configurations.create("generator")

dependencies {
    generator("dev.panelwire:panelwire-cli:$panelwire")
    implementation("dev.panelwire:panelwire-sdk:$panelwire")
    testImplementation("dev.panelwire:panelwire-simulator:$panelwire")
    testImplementation("org.junit.jupiter:junit-jupiter:5.14.5")
    testRuntimeOnly("org.junit.platform:junit-platform-launcher")
}

val generateDialect = tasks.register<JavaExec>("generateDialect") {
    description = "Writes the Java of the YAML in src/main/panelwire."
    val yaml = layout.projectDirectory.dir("src/main/panelwire")
    val out = layout.buildDirectory.dir("generated/panelwire").get()
    inputs.dir(yaml)
    outputs.dir(out)
    classpath = generator
    mainClass = "dev.panelwire.cli.Main"
    args("generate", yaml.asFile.path, "--out", out.asFile.path, "--package", "com.example")
}

sourceSets.main {
    java.srcDir(generateDialect)
}

// Detection, the simulator and "panelwire --jar" find the dialect by these files.
tasks.processResources {
    from(generateDialect) { include("META-INF/**") }
}

tasks.withType<JavaCompile>().configureEach {
    options.release = 17
    options.encoding = "UTF-8"
}

tasks.test {
    useJUnitPlatform()
}

application {
    mainClass = "com.example.LogoLight"
}
