# Shrinker rules for the Panelwire SDK. Android's build finds them in the jar; give ProGuard this file with -include.

# Dialects loads the index of the built-in dialects by its name.
-keep class dev.panelwire.dialect.BuiltInDialects {
    public <init>();
}

# Your own dialects are services, named in a file that is named after this class.
-keep class dev.panelwire.descriptor.Dialect
-keep class * extends dev.panelwire.descriptor.Dialect {
    public <init>();
}

# Detection tells framings apart by their classes, which must not be merged.
-keep,allowshrinking,allowobfuscation class * implements dev.panelwire.framing.Framing

# EnumMap and EnumSet find the constants by reflection.
-keepclassmembers enum dev.panelwire.** {
    public static **[] values();
    public static ** valueOf(java.lang.String);
}

# The serial library's native code finds its classes, fields and methods by name. Part of it is for Android alone.
-keep class com.fazecast.jSerialComm.** {
    *;
}
-dontwarn com.fazecast.jSerialComm.**

# The nullness annotations are not needed at run time. Android lacks the two classes that only the JDK uses for records.
-dontwarn org.jspecify.annotations.**
-dontwarn java.lang.Record
-dontwarn java.lang.runtime.ObjectMethods

# A fleet looks for virtual threads by name, and does without them.
-dontwarn java.lang.Thread$Builder
-dontnote java.lang.Thread$Builder
