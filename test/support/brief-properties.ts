import fc from "fast-check";

// For mutation testing: a property stops early, and a failure is not shrunk, which could look like a hang.
fc.configureGlobal({ ...fc.readConfigureGlobal(), interruptAfterTimeLimit: 100, endOnFailure: true });
