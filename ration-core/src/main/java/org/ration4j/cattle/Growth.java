package org.ration4j.cattle;

/** The figures of one animal at one gain. Weights are shrunk. */
record Growth(double weight, double equivalentWeight, double maintenance, double retained, double proteinInGain) {
    static Growth of(GrowingCattle cattle, double liveWeight, double liveGain) {
        double weight = Nrc2000.shrunk(liveWeight);
        double gain = Nrc2000.shrunk(liveGain);
        double equivalent = Nrc2000.equivalentWeight(
                weight,
                Nrc2000.shrunk(cattle.finishWeight().base()),
                cattle.referenceWeight().base());
        double breed =
                switch (cattle.breed()) {
                    case BEEF -> 1;
                    case INDICUS -> 0.9;
                    case DAIRY -> 1.2;
                };
        double maintenance = Nrc2000.maintenanceEnergy(
                weight,
                breed * (cattle.sex() == GrowingCattle.Sex.BULL ? 1.15 : 1),
                cattle.bodyCondition(),
                cattle.celsius());
        double retained = Nrc2000.retainedEnergy(equivalent, gain);
        return new Growth(weight, equivalent, maintenance, retained, Nrc2000.proteinInGain(gain, retained));
    }

    double protein() {
        return Nrc2000.metabolisableProtein(weight, equivalentWeight, proteinInGain);
    }

    double intake(GrowingCattle cattle, double dietEnergy) {
        return cattle.intakeFactor()
                * Nrc2000.intake(weight, equivalentWeight, dietEnergy, cattle.age() == GrowingCattle.Age.YEARLING);
    }
}
