// The repository keeps all files in UTF-8.
def trip = new File(basedir, 'planner/src/main/java/com/acme/Trip.java')
trip.write(trip.getText('UTF-8'), 'ISO-8859-1')
return true
